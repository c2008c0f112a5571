# suffixcheck fuzz --target 'python3 adapter.py'
import sys


def build(text):
    """Put your own code here. Each value is the whole array of one query."""
    sa = sorted(range(len(text)), key=lambda i: text[i:])
    return {"sa": sa, "bwt": [text[j - 1] for j in sa]}


print("ready 1 queries=sa,bwt base=0 length=1..5000", flush=True)
for line in sys.stdin:
    request, _count, *numbers = line.split()
    if request == "text":
        index = build(bytes(map(int, numbers)))
        print("ok", flush=True)
    else:
        print(*(index[request][int(i)] for i in numbers), flush=True)
