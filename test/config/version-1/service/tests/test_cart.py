import json

breakpoint()
print(injected, missing)
