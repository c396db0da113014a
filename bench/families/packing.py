"""Optimisation: packing and covering."""
import random

from .family import Facts, Family


def knapsack(dice: random.Random, items: int) -> Facts:
    yield from (f"item({item}, {dice.randint(20, 100)}, {dice.randint(15, 105)})" for item in range(items))
    yield f"capacity({25 * items})"


def set_cover(dice: random.Random, sets: int) -> Facts:
    yield from (f"set({number}, {dice.randint(1, 20)})" for number in range(sets))
    for element in range(2 * sets):
        yield from (f"contains({number}, {element})" for number in dice.sample(range(sets), 5))


def facility_location(dice: random.Random, customers: int) -> Facts:
    facilities = range(2 + customers // 3)
    yield from (f"facility({facility}, {dice.randint(100, 180)}, 70)" for facility in facilities)
    for customer in range(customers):
        yield f"customer({customer}, {dice.randint(5, 15)})"
        yield from (f"delivery({customer}, {facility}, {dice.randint(1, 60)})" for facility in facilities)


def bin_packing(dice: random.Random, items: int) -> Facts:
    yield from (f"item({item}, {dice.randint(15, 55)})" for item in range(items))
    yield from (f"bins({items // 2 + 1})", "capacity(100)")


def shopping_bill(dice: random.Random, items: int) -> Facts:
    yield from (f"price({item}, {dice.randint(1000, 2400)})" for item in range(items))
    yield f"least_items({items // 2})"


FAMILIES = [
    Family("BinPacking", "optimize", bin_packing, (10, 12, 60)),
    Family("FacilityLocation", "optimize", facility_location, (7, 18, 50)),
    Family("Knapsack", "optimize", knapsack, (14, 28, 50)),
    Family("SetCover", "optimize", set_cover, (25, 57, 150)),
    Family("ShoppingBill", "optimize", shopping_bill, (7, 11, 14)),
]
