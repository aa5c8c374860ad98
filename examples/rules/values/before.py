"""Reports on response times, given in milliseconds on standard input."""

import os
import sys


def mean(times):
    # FG203: a quiet hour has no requests.
    return sum(times) / len(times)


def slow_count(times, *, threshold=500) -> int:
    # FG206: the caller wants the number of slow requests, and gets their list.
    return [time for time in times if time > threshold]


def drift_per_hour():
    drift = -7
    # FG204: this is -4, where the C program that it replaces gave -3.
    return drift // 2


def main():
    times = [float(line) for line in sys.stdin]
    # FG202: VERBOSE=false turns it on.
    if bool(os.getenv("VERBOSE", "false")):
        print("mean:", mean(times), "drift:", drift_per_hour())
    # FG205: the parameter is `threshold`.
    print("slow:", slow_count(times, treshold=800))
    status = os.getenv("LAST_STATUS", "0")
    # FG201: "0" is not 0, so every run warns.
    if status != 0:
        print("the last run failed")


if __name__ == "__main__":
    main()
