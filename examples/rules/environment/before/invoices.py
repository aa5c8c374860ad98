"""Writes invoices."""

from pathlib import Path

# FG502: `orders` is still waiting for this module, and has no `total` yet.
from orders import total


def write_invoice(order):
    Path(f"{order.number}.txt").write_text(f"Total: {total(order)}", encoding="utf-8")


def withdraw_invoice(order):
    path = Path(f"{order.number}.txt")
    # FG401: of two workers that withdraw it at once, one crashes.
    if path.exists():
        path.unlink()
