"""Keeps the seat plan of a small theatre."""


def empty_plan(rows, seats):
    return [[None] * seats for _ in range(rows)]


def release_expired(holds, now):
    for hold in list(holds):
        if hold.expires < now:
            holds.remove(hold)


def price(ticket):
    match ticket:
        case {"zone": "stalls", "student": True}:
            return 15
        case {"zone": "stalls"}:
            return 40
        case _:
            return 25


def apply(plan, action, row, seat, guest):
    match action:
        case "book":
            plan[row][seat] = guest
        case "cancel":
            plan[row][seat] = None
        case _:
            raise ValueError(f"unknown action: {action}")
