"""Runs the nightly jobs of a shop."""

from concurrent.futures import ProcessPoolExecutor, ThreadPoolExecutor


def archive(order):
    if not order.paid:
        raise ValueError(f"order {order.number} is not paid")
    order.archived = True


def archive_all(orders):
    with ThreadPoolExecutor() as executor:
        list(executor.map(archive, orders))


def send_receipts(mailer, orders):
    with ThreadPoolExecutor() as executor:
        futures = [executor.submit(mailer.send, order) for order in orders]
    for future in futures:
        future.result()


def forecast(sales):
    level = 0
    for amount in sales:
        level = 0.9 * level + 0.1 * amount
    return level


def forecast_all(histories):
    with ProcessPoolExecutor() as executor:
        return list(executor.map(forecast, histories))
