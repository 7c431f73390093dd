// How long a sound file plays. Nothing is decoded: epocuke makes no noise.
import { parseMidi } from 'midi-file';
import { parseBuffer } from 'music-metadata';

const MICROSECONDS = 1_000_000;
const AMR_SIGNATURE = '#!AMR\n';
const AMR_FRAME_MICROSECONDS = 20_000;
/** By the mode in a frame's first byte, which they include. */
const AMR_FRAME_SIZES = [13, 14, 16, 18, 20, 21, 27, 32, 6];
const USUAL_MICROSECONDS_PER_BEAT = 500_000;

function amrLength(bytes: Uint8Array): number {
  let frames = 0;
  for (let at = AMR_SIGNATURE.length; at < bytes.length; at += AMR_FRAME_SIZES[(bytes[at] >> 3) & 0xf] ?? 1) frames++;
  return frames * AMR_FRAME_MICROSECONDS;
}

function midiLength(bytes: Uint8Array): number {
  const { header, tracks } = parseMidi(bytes);
  const events = tracks.flatMap((track) => {
    let tick = 0;
    return track.map((event) => ({ event, tick: (tick += event.deltaTime) }));
  });
  let [length, lastTick, tempo] = [0, 0, USUAL_MICROSECONDS_PER_BEAT];
  for (const { event, tick } of events.sort((a, b) => a.tick - b.tick)) {
    length += ((tick - lastTick) * tempo) / (header.ticksPerBeat ?? NaN);
    lastTick = tick;
    if (event.type === 'setTempo') tempo = event.microsecondsPerBeat;
  }
  return length;
}

async function measure(bytes: Uint8Array): Promise<number> {
  const start = String.fromCharCode(...bytes.subarray(0, AMR_SIGNATURE.length));
  if (start === AMR_SIGNATURE) return amrLength(bytes);
  if (start.startsWith('MThd')) return midiLength(bytes);
  const { format } = await parseBuffer(bytes, undefined, { duration: true, skipCovers: true });
  return (format.duration ?? NaN) * MICROSECONDS;
}

/** In microseconds, for WAV, MP3, AAC, AMR and MIDI among others. Undefined if it is none of them, or is corrupt. */
export async function soundLength(bytes: Uint8Array): Promise<number | undefined> {
  const length = await measure(bytes).catch(() => NaN);
  return Number.isFinite(length) ? Math.round(length) : undefined;
}
