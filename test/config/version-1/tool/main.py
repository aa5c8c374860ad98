import json

first = lambda rows: rows[0]
