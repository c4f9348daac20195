"""Takes a JSON list of vCards, and gives the notes and addresses that Evolution's parser finds in each."""

import json
import sys

import gi

gi.require_version("EBookContacts", "1.2")
from gi.repository import EBookContacts


def read(text):
    card = EBookContacts.VCard.new_from_string(text)
    attributes = card.get_attributes()

    def values_of(name):
        return [one.get_values() for one in attributes if one.get_name().upper() == name]

    return {"notes": values_of("NOTE"), "addresses": values_of("ADR")}


json.dump([read(text) for text in json.load(sys.stdin)], sys.stdout)
