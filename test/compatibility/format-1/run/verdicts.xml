<?xml version="1.0" encoding="UTF-8"?>
<testsuites name="workflow" tests="3" failures="0" errors="0" skipped="0">
  <testsuite name="life" tests="1" failures="0" errors="0" skipped="0">
    <testcase classname="life" name="life: detail foot"><system-out>utilisation 0.003 (the fatigue check, hot spot 90) in sea (sea)</system-out></testcase>
  </testsuite>
  <testsuite name="steel" tests="1" failures="0" errors="0" skipped="0">
    <testcase classname="steel" name="steel: member post"><system-out>utilisation 0.061 (ISO 19902, section) in storm (heading = 0), phase 270 deg, 0 m from its start</system-out></testcase>
  </testsuite>
  <testsuite name="wire" tests="1" failures="0" errors="0" skipped="0">
    <testcase classname="wire" name="wire: line guy"><system-out>utilisation 0.058 (API RP 2SK, intact) in jolt, time 0.2 s, 47.16 m from its start</system-out></testcase>
  </testsuite>
</testsuites>
