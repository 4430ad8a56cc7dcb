"""Text that is compared by its words."""

from hypothesis import given
from hypothesis import strategies as st

from catpolicy.base.text import fold


def test_folding_keeps_only_the_words():
    assert fold("O'Neil_Fen & `Bog` (2nd)") == fold("O’Néil_Fen & `Bog` (2nd)") == "oneil fen and bog 2nd"


@given(st.text(st.characters(codec="ascii")))
def test_ascii_folds_as_any_other_text_does(text):
    assert fold(text) == fold(text + "\u200b")
