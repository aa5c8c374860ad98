"""Prices an order and books it."""

import os
import re

SHIPPING = {"standard": 4.90, "express": 12.00}


def database_url():
    return os.environ["DATABASE_URL"]


def coupon_percent(code):
    match = re.fullmatch(r"SAVE(\d\d)", code)
    if match is None:
        raise ValueError(f"unknown coupon: {code}")
    return int(match.group(1))


def subtotal(lines):
    return sum(line["price"] * line["quantity"] for line in lines)


def total(lines, coupon, tax_percent=None):
    if tax_percent is None:
        tax_percent = 20
    net = subtotal(lines) * (100 - coupon_percent(coupon)) / 100
    return net * (100 + tax_percent) / 100 + SHIPPING["standard"]
