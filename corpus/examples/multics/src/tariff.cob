identification division.
program-id. price.
* What one login costs. Nights and weekends are cheaper.
data division.
constant section.
01 connect-rate pic 9v99 value 1.25.
01 day-rate pic 9v99 value 4.00.
01 evening-rate pic 9v99 value 2.50.
01 night-rate pic 9v99 value 1.10.
linkage section.
01 login.
	02 filler pic x(9).
	02 shift pic 9.
	02 connect-minutes pic 999.
	02 cpu-seconds pic 9(4).
77 cost pic 9(4)v99 comp.
procedure division using login cost.
by-shift.
	go to by-day by-evening depending on shift.
	compute cost rounded from (connect-minutes * connect-rate + cpu-seconds * night-rate) / 60.
	exit program.
by-day.
	compute cost rounded from (connect-minutes * connect-rate + cpu-seconds * day-rate) / 60.
	exit program.
by-evening.
	compute cost rounded from (connect-minutes * connect-rate + cpu-seconds * evening-rate) / 60.
	exit program.
