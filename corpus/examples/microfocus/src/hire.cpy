       01 hire.
           05 hire-number      pic x(2) comp-x.
           05 hire-date        pic 9(8).
           05 hire-customer    pic x(10).
           05 hire-tool        pic x(10).
           05 hire-days        pic 99 comp-5.
           05 hire-charge      pic s9(5)v99 comp-3.
