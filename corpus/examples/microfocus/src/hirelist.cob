      * Lists the hires by customer, from the last key back.
       program-id. HIRELIST.
       file-control.
           copy "hire-select.cpy".
       file section.
       fd hire-file.
           copy "hire.cpy".
       working-storage section.
       01 hire-status          pic xx.
       01 branch               pic x(20) value "Head office".
       01 takings              pic s9(7)v99 comp-3 value 0.
       01 list-line.
           05 list-customer    pic x(11).
           05 list-date        pic 9999/99/99b.
           05 list-tool        pic x(10).
           05 list-days        pic z9.
           05 list-charge      pic zzz,zz9.99.
       procedure division.
       list-hires.
           display "HIRE_BRANCH" upon environment-name
           accept branch from environment-value
           display "Hires at " branch
           open input hire-file
           move all "z" to hire-customer
           start hire-file key <= by-customer
           perform until hire-status > "02"
               read hire-file previous
                   not at end perform list-one
               end-read
           end-perform
           close hire-file
           move spaces to list-line
           move "Takings" to list-customer
           move takings to list-charge
           display list-line
           goback.

       list-one.
           move hire-customer to list-customer
           move hire-date to list-date
           move hire-tool to list-tool
           move hire-days to list-days
           move hire-charge to list-charge
           add hire-charge to takings
           display list-line.
