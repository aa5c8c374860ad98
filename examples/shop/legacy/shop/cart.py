import json
from decimal import Decimal

from shop.catalog import price_of


class Cart:
    def __init__(self, customer, items=[]):
        self.customer = customer
        self.items = items
        self.discount = None

    def add(self, sku, quantity=1):
        self.items.append((sku, quantity))

    def total(self):
        total = sum(price_of(sku) * quantity for sku, quantity in self.items)
        if self.discount == None:
            return total
        return total * (1 - self.discount)


def parse_quantity(text):
    try:
        return int(text)
    except:
        return 1


def shipping(cart):
    return Decimal(0) if cart.total() >= 50 else Decimal("4.90")
