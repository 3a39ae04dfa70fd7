"""Timelines: one character a tick of 0.1 s, naming the task that has the bus."""

from opcua_bridge.plan.schedule import Schedule, Station, Task


def timeline(ticks, *stations, each_tick=lambda: None):
    schedule, line = Schedule(), ""
    for tick in range(ticks):
        each_tick()
        now = tick / 10 + 1e-9
        task = schedule.next(stations, now)
        line += task.work if isinstance(task, Task) else "."
        if isinstance(task, Task):
            task.advance(now, now + 0.1 - 1e-6)
    return line


def test_the_earliest_deadline_goes_first_and_each_keeps_its_grid():
    assert (
        timeline(20, Station([Task("s", 1.0, 0), Task("f", 0.5, 0), Task("1", None, 0)]))
        == "fs1..f....fs...f...."
    )


def test_missed_periods_are_skipped_and_not_made_up_for():
    assert timeline(20, Station([Task("a", 0.3, 0)], ready_at=1.0)) == "..........a.a..a..a."


def test_free_running_tasks_take_turns_and_do_not_keep_out_the_others():
    station = Station([Task("a", 0.0, 0), Task("b", 0.0, 0), Task("P", 1.0, 0), Task("S", 60.0, 0.5)])
    assert timeline(14, station) == "PabababSabPaba"


def test_an_overload_slows_all_and_starves_none():
    line = timeline(60, Station([Task("a", 0.1, 0), Task("b", 0.1, 0), Task("S", 3.0, 0)]))
    assert line.count("S") == 2
    assert abs(line.count("a") - line.count("b")) <= 1


def test_what_clients_ask_for_takes_every_other_turn_at_most():
    asked = Task("?", 100.0, 50)
    stations = Station([Task("a", 0.0, 0)]), Station([asked])
    assert timeline(8, *stations, each_tick=lambda: setattr(asked, "asked", True)) == "?a?a?a?a"


def test_a_probe_waits_for_room_or_for_its_patience_to_end():
    def with_polls_every(period):
        line = timeline(
            20, Station([Task("a", period, 0)]), Station([Task("p", None, 0, patience=1.5, cost=0.35)])
        )
        return line.index("p")

    assert (with_polls_every(1.0), with_polls_every(0.2)) == (1, 15)
