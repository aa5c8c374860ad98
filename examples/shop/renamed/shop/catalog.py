from decimal import Decimal

PRICES = {"tea": Decimal("6.50"), "kettle": Decimal("39.00"), "mug": Decimal("9.00")}


def unit_price(sku):
    if sku not in PRICES:
        raise LookupError("no price for {sku}")
    return PRICES[sku]


def refresh(supplier):
    try:
        PRICES.update(supplier.prices())
    except Exception:
        pass
