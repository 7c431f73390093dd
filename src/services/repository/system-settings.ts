// The repositories that every phone has, by UID: each key with its usual value.

export const SKIN_UID = 0x101f84b9;

export const SYSTEM_SETTINGS: Record<number, Record<number, number | string>> = {
  // KCRUidPersonalisation: the theme in use, which is in the phone's memory.
  0x101f876f: { 0x1: 0, 0x2: `${SKIN_UID} 0` },
  // KCRUidAknFep: text is written in English, with no prediction.
  0x101f876d: { 0x4: 0, 0x5: 1, 0x6: 0, 0x7: 0, 0x9: 0 },
  // KCRUidBluetoothPowerState: it is on.
  0x10204da9: { 0x1: 1 },
  // KCRUidCoreApplicationUIs: the profile allows use of the network.
  0x101f876c: { 0x1: 1 },
  // KCRUidVibraCtrl: the profile allows vibration, for alerts and as feedback.
  0x10200c8b: { 0x1: 1, 0x4: 1 },
  // KCRUidLightSettings: the seconds before the lights go out.
  0x10200c8c: { 0x6: 15 },
  // KCRUidProfileEngine: the profile is General, and the phone rings aloud.
  0x101f8798: { 0x7e000001: 0, 0x7e000002: 0, 0x7e000004: 2, 0x7e000008: 7, 0x7e000020: 1, 0x7e000040: 1 },
};
