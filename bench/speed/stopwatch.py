"""Runs a command and writes its cost to descriptor 3. Node cannot see a child's memory, and forks slowly."""

import json
import os
import sys
import time

start = time.perf_counter()
child = os.posix_spawnp(sys.argv[1], sys.argv[1:], os.environ, file_actions=[(os.POSIX_SPAWN_CLOSE, 3)])
_, status, usage = os.wait4(child, 0)
cost = {
    "wall": (time.perf_counter() - start) * 1000,
    "cpu": (usage.ru_utime + usage.ru_stime) * 1000,
    "megabytes": usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10),
    "status": os.waitstatus_to_exitcode(status),
}
os.write(3, json.dumps(cost).encode())
