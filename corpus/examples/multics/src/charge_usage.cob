identification division.
program-id. charge_usage.
* Charges each login to its project, then prints the bills.
environment division.
configuration section.
source-computer. multics.
object-computer. multics.
input-output section.
file-control.
	select usage-log assign to logins_in organization is stream
		catalog-name is log-path.
	select accounts assign to accounts-virtual
		organization is indexed access is dynamic record key is project
		file status is key-1, key-2
		catalog-name is "accounts".
	select bills assign to bills-printer.
data division.
file section.
fd usage-log label records are omitted.
01 login.
	02 login-project pic x(9).
	02 filler pic x(8).
fd accounts label records are standard.
copy account.
fd bills label records are omitted.
01 bill-line pic x(44).
working-storage section.
77 key-1 pic xx.
77 key-2 pic 9(4).
77 log-path pic x(168).
77 cost pic 9(4)v99 comp.
77 charged comp-7 value 0.
77 total pic 9(6)v99 comp value 0.
77 charged-out pic zz9.
77 total-out pic $$$,$$9.99.
01 bill.
	02 project pic x(9).
	02 logins pic z(5)9.
	02 spent pic $(4),$$9.99.
	02 left-over pic z(4),zz9.99cr.
procedure division.
begin.
	accept log-path.
	open input usage-log i-o accounts.
next-login.
	read usage-log at end go to print-bills.
	move login-project to project of account.
	read accounts
		invalid key display login-project " has no account: status " key-1 " " key-2
		not invalid key perform charge
	end-read.
	go to next-login.
charge.
	call "tariff$price" using login cost.
	add cost to spent of account total.
	add 1 to logins of account charged.
	rewrite account invalid key stop run.
print-bills.
	close usage-log accounts.
	open input accounts output bills.
	write bill-line from "project  logins      spent       left" before advancing 1 line.
next-bill.
	read accounts next at end go to finish.
	move corresponding account to bill.
	compute left-over equals allowance - spent of account.
	write bill-line from bill before advancing 1 line.
	if spent of account exceeds allowance display project of account " is over its allowance".
	go to next-bill.
finish.
	close accounts bills.
	move charged to charged-out.
	move total to total-out.
	display charged-out " logins charged," total-out.
	stop run.
