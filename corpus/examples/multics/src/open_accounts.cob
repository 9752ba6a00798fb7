identification division.
program-id. open_accounts.
* Makes the file of accounts from a text segment.
environment division.
input-output section.
file-control.
	select grants assign to grants organization is stream
		catalog-name is "grants.ascii".
	select accounts assign to accounts-virtual
		organization is indexed access is random record key is project
		file status is key-1, key-2
		catalog-name is "accounts".
data division.
file section.
fd grants label records are omitted.
01 grant.
	02 grant-project pic x(9).
	02 grant-amount pic 9(5).
fd accounts label records are standard.
copy account.
working-storage section.
77 key-1 pic xx.
77 key-2 pic 9(4).
77 opened pic 99 value zero.
procedure division.
begin.
	open input grants output accounts.
next-grant.
	read grants at end go to finish.
	move grant-project to project.
	move grant-amount to allowance.
	move zero to spent logins.
	write account
		invalid key display grant-project " has an account already"
		not invalid key add 1 to opened
	end-write.
	go to next-grant.
finish.
	close grants accounts.
	display opened " accounts opened".
	stop run.
