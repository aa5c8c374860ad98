"""Writes invoices."""

from pathlib import Path


def write_invoice(order, total):
    Path(f"{order.number}.txt").write_text(f"Total: {total}", encoding="utf-8")


def withdraw_invoice(order):
    path = Path(f"{order.number}.txt")
    path.unlink(missing_ok=True)
