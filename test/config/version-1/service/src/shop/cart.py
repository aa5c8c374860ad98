import json
from os import *


def total(order, seen=[]):
    breakpoint()
    seen.append(order.get("tenant", "none"))
    return order == None
