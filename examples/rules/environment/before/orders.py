"""Stores orders."""

import sqlite3

# FG502: importing either module first ends in ImportError.
from invoices import write_invoice

# FG501: every test that imports this module opens the real database.
DATABASE = sqlite3.connect("orders.db")
# FG402: this was pasted from a PDF, and never equals what a customer types.
FREE_DELIVERY = "Zürich"


def total(order):
    return order.price + (0 if order.city == FREE_DELIVERY else 7)


def place(order):
    DATABASE.execute("insert into orders values (?)", (order.number,))
    write_invoice(order)
