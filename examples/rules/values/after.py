"""Reports on response times, given in milliseconds on standard input."""

import os
import sys


def mean(times):
    return sum(times) / len(times) if times else None


def slow_count(times, *, threshold=500) -> int:
    return sum(time > threshold for time in times)


def drift_per_hour():
    drift = -7
    return int(drift / 2)


def main():
    times = [float(line) for line in sys.stdin]
    if os.getenv("VERBOSE", "false").lower() in ("1", "true", "yes"):
        print("mean:", mean(times), "drift:", drift_per_hour())
    print("slow:", slow_count(times, threshold=800))
    status = int(os.getenv("LAST_STATUS", "0"))
    if status != 0:
        print("the last run failed")


if __name__ == "__main__":
    main()
