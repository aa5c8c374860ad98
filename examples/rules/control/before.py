"""Keeps the seat plan of a small theatre."""


def empty_plan(rows, seats):
    # FG304: booking one seat books it in every row.
    return [[None] * seats] * rows


def release_expired(holds, now):
    for hold in holds:
        if hold.expires < now:
            # FG305: the hold after each expired one is skipped, and keeps its seat.
            holds.remove(hold)


def price(ticket):
    match ticket:
        case {"zone": "stalls"}:
            return 40
        # FG302: students pay the full price.
        case {"zone": "stalls", "student": True}:
            return 15
        case _:
            return 25


def apply(plan, action, row, seat, guest):
    # FG301: "Book" or "reserve" is accepted, and books nothing.
    match action:
        case "book":
            plan[row][seat] = guest
        case "cancel":
            plan[row][seat] = None
