"""Runs the nightly jobs of a shop."""

from concurrent.futures import ThreadPoolExecutor
from threading import Thread


def archive(order):
    if not order.paid:
        raise ValueError(f"order {order.number} is not paid")
    order.archived = True


def archive_all(orders):
    # FG601: an unpaid order ends its thread, and the job reports success.
    threads = [Thread(target=archive, args=(order,)) for order in orders]
    for thread in threads:
        thread.start()
    for thread in threads:
        thread.join()


def send_receipts(mailer, orders):
    with ThreadPoolExecutor() as executor:
        for order in orders:
            # FG602: if the mail server is down, no receipt goes out and nothing says so.
            executor.submit(mailer.send, order)


def forecast(sales):
    level = 0
    for amount in sales:
        level = 0.9 * level + 0.1 * amount
    return level


def forecast_all(histories):
    with ThreadPoolExecutor() as executor:
        # FG603: eight threads take as long as one.
        return list(executor.map(forecast, histories))
