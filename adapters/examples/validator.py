"""A long-lived validator adapter. Replace `problems` with a call to your validator."""

import json
import sys
from xml.etree import ElementTree


def problems(request):
    try:
        (json.loads if request["format"] == "json" else ElementTree.fromstring)(request["content"])
    except (ValueError, ElementTree.ParseError) as error:
        return [str(error)]
    return []


for line in sys.stdin:
    request = json.loads(line)
    if request["op"] == "validate":
        issues = problems(request)
        reply = {"valid": not issues, "issues": issues}
    else:
        reply = {"unsupported": True}
    print(json.dumps({"id": request["id"], **reply}), flush=True)
