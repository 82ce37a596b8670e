<?xml version="1.0" encoding="UTF-8"?>
<testsuites name="workflow" tests="3" failures="0" errors="0" skipped="0">
  <testsuite name="least" tests="1" failures="0" errors="0" skipped="0">
    <testcase classname="least" name="least"><system-out>objective 9.9999e-11, from 0.25</system-out></testcase>
  </testsuite>
  <testsuite name="verify" tests="1" failures="0" errors="0" skipped="0">
    <testcase classname="verify" name="verify: expectation stages.push.nodes.top.ux"><system-out>0.023112248, expected at least 0</system-out></testcase>
  </testsuite>
  <testsuite name="ship_moor" tests="1" failures="0" errors="0" skipped="0">
    <testcase classname="ship_moor" name="ship_moor"><system-out>utilisation 0.892; chain of 25.4 mm, stato anchor of 1361 kg</system-out></testcase>
  </testsuite>
</testsuites>
