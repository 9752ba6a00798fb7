      * Prices one hire. The rates are read at the first call.
       program-id. PRICING.
       file-control.
           select rate-file assign to "rates.txt"
               organization line sequential.
       file section.
       fd rate-file.
       01 rate-line            pic x(15).
       working-storage section.
       78 most-tools           value 50.
       78 days-in-week         value 7.
       78 days-charged         value days-in-week - 2.
       78 unknown-tool         value 4.
       01 tool-count           pic 99 comp-5 value 0.
       01 rates.
           05 rate occurs 0 to most-tools depending on tool-count
                   ascending key rate-tool indexed by r.
               10 rate-tool    pic x(10).
               10 daily-rate   pic 9(3)v99.
       local-storage section.
       01 weeks                pic 99.
       01 odd-days             pic 9.
       linkage section.
       01 tool                 pic x(10).
       01 days                 pic 99 comp-5.
       01 charge               pic s9(5)v99 comp-3.
       procedure division using tool days charge.
       price-hire.
           if tool-count = 0 perform load-rates end-if
           search all rate
               at end goback returning unknown-tool
               when rate-tool (r) = tool continue
           end-search
      * A week, or any part of one, costs five days at most.
           divide days by days-in-week giving weeks remainder odd-days
           compute charge = daily-rate (r) * (weeks * days-charged
               + function min (odd-days days-charged))
           goback.

       load-rates.
           open input rate-file
           perform until tool-count = most-tools
               read rate-file at end exit perform end-read
               add 1 to tool-count
               move rate-line to rate (tool-count)
           end-perform
           close rate-file
           sort rate.
