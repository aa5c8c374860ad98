# flake8: noqa
import json
