"""Prices an order and books it."""

import os
import re

SHIPPING = {"standard": 4.90, "express": 12.00}


def database_url():
    # FG102: a deployment that forgets the setting books its orders into a local file.
    return os.getenv("DATABASE_URL", "sqlite:///dev.db")


def coupon_percent(code):
    match = re.fullmatch(r"SAVE(\d\d)", code)
    # FG104: a mistyped coupon ends in AttributeError.
    return int(match.group(1))


def subtotal(lines):
    # FG101: a line that has lost its price is sold for nothing.
    return sum((line.get("price") or 0) * line["quantity"] for line in lines)


def total(lines, coupon, tax_percent=None):
    # FG103: a tax-free order is charged 20%.
    if not tax_percent:
        tax_percent = 20
    net = subtotal(lines) * (100 - coupon_percent(coupon)) / 100
    # FG105: the key is "standard".
    return net * (100 + tax_percent) / 100 + SHIPPING["standart"]
