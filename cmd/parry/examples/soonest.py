"""A strategy for Parry: each laser takes the shell in range that lands first.

Run it with:  parry run barrage --strategy 'exec:python3 soonest.py'
"""
import json
import math
import sys

GRAVITY = 9.81


def point(p):
    """Points on the ground come without their height."""
    return (p + [0])[:3]


def predict(track, seconds):
    x, y, z = (p + v * seconds for p, v in zip(point(track["at"]), point(track["velocity"])))
    return [x, y, z - GRAVITY / 2 * seconds**2]


def seconds_left(track):
    height, up = point(track["at"])[2], point(track["velocity"])[2]
    return (up + math.sqrt(max(0, up * up + 2 * GRAVITY * height))) / GRAVITY


def may_fire(spec, laser, track, aim, tick):
    """The referee's rules: on target within the tick, a shot left in the window, and charge."""
    offset = [a - b for a, b in zip(aim, point(spec["at"]))]
    cosine = sum(a * b for a, b in zip(offset, point(laser["aim"]))) / math.hypot(*offset)
    continuing = laser.get("beam", {}).get("track") == track["id"]
    return (math.degrees(math.acos(max(-1, min(1, cosine)))) <= spec["slew_rate"] * tick
            and ("window" not in spec or continuing or len(laser.get("shots", [])) < spec["window"]["shots"])
            and ("battery" not in spec or laser["charge"] >= spec["battery"]["drain"] * tick))


def decide(site, obs):
    shells = sorted((t for t in obs.get("tracks", []) if t["kind"] == "shell" and t.get("dangerous")), key=seconds_left)
    orders = []
    for i, (spec, laser) in enumerate(zip(site.get("lasers", []), obs.get("lasers", []))):
        for track in shells:
            aim = predict(track, site["tick"])
            if not laser.get("disabled") and math.dist(aim, point(spec["at"])) <= spec["range"]:
                orders.append({"laser": i, "track": track["id"], "aim": aim, "fire": may_fire(spec, laser, track, aim, site["tick"])})
                shells.remove(track)
                break
    return {"lasers": orders}


site = json.loads(sys.stdin.readline())["site"]
print(json.dumps({"protocol": 1, "replaces": ["lasers"]}), flush=True)
for line in sys.stdin:
    print(json.dumps(decide(site, json.loads(line))), flush=True)
