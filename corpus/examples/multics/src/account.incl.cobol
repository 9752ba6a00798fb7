* One project's account. Comp is packed decimal.
01 account.
	02 project pic x(9).
	02 allowance pic 9(5)v99 comp.
	02 spent pic s9(5)v99 comp.
	02 logins pic 999 comp.
