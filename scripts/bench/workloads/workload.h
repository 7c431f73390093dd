// Each workload is freestanding C that defines `workload`. Its result is a checksum of all that it computed.
typedef unsigned char u8;
typedef unsigned short u16;
typedef unsigned int u32;

u32 workload(void);

static inline u32 nextRandom(u32 *state) {
  *state ^= *state << 13;
  *state ^= *state >> 17;
  return *state ^= *state << 5;
}

static inline u32 mix(u32 checksum, u32 value) { return checksum * 31 + value; }
