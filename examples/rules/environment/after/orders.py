"""Stores orders."""

import sqlite3
from functools import cache

from invoices import write_invoice

FREE_DELIVERY = "Zürich"


@cache
def database():
    return sqlite3.connect("orders.db")


def total(order):
    return order.price + (0 if order.city == FREE_DELIVERY else 7)


def place(order):
    database().execute("insert into orders values (?)", (order.number,))
    write_invoice(order, total(order))
