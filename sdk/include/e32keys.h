// Key codes.
#pragma once

enum TKeyCode {
    EKeyNull = 0,
    EKeyBackspace = 8,
    EKeyEnter = 13,
    EKeyEscape = 27,
    EKeyLeftArrow = 0xf807,
    EKeyRightArrow,
    EKeyUpArrow,
    EKeyDownArrow,
    EKeyDevice0 = 0xf842,
    EKeyDevice1,
    EKeyDevice2,
    EKeyDevice3,
    EKeyYes = 0xf862,
    EKeyNo
};
