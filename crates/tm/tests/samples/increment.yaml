name: Binary increment
source code: |

  # Adds one: naïve, but enough.
  input: 1011
  blank: ' '
  start state: seek
  synonyms:
    finish: {write: 1, L: done}
  table:
    seek:
      [0, 1]: R
      ' ': {L: carry}
    carry:
      1: {write: 0, L}
      [0, ' ']: finish
    done:
positions:
  seek: {x: 100, y: 50}
