// The strings that programs name by the constants of `HTTP::TStrings`.
import type { Runtime } from '../../abi/runtime.js';
import { lazyState } from '../../kernel/lazy-state.js';

/** In the constants' order. Those that start with `_` name properties and filters, and never go on the wire. */
export const HTTP_STRINGS: readonly string[] = `
  CONNECT DELETE GET HEAD OPTIONS POST PUT TRACE HTTP/1.0 HTTP/1.1 Cache-Control Connection Date Pragma
  Transfer-Encoding Upgrade Via Warning Host Accept Accept-Charset Accept-Encoding Accept-Language Authorization
  Cookie Cookie2 Expect From If-Modified-Since If-Match If-None-Match If-Range If-Unmodified-Since Keep-Alive
  Max-Forwards Proxy-Authorization Range Referer User-Agent Accept-Ranges Age ETag Location Proxy-Authenticate
  Retry-After Server Set-Cookie Set-Cookie2 Vary WWW-Authenticate Allow Content-Base Content-Disposition
  Content-Encoding Content-Language Content-Length Content-Location Content-MD5 Content-Range Content-Type Expires
  Last-Modified q gzip compress deflate bytes none no-cache no-store max-age max-stale min-fresh no-transform
  only-if-cached public private must-revalidate proxy-revalidate s-maxage close charset 100-continue TE Trailer
  chunked Basic Digest realm domain nonce opaque stale algorithm qop auth response uri cnonce nc 00000001 _000 _Auth
  _Red _Val _ProtH Client _clf _shf _ckf _cnf _001 _002 _003 _004 _005 _006 _007 _008 Protocol HTTP HTTPS WSP _009
  _00A _00B _00C _00D _00E _00F _010 _011 _012 _013 _014 _015 _016 _017 _018 _019 _01A _01B _01C _01D _01E _01F _020
  username Password Authentication:Status _021 _022 */* text/* text/html text/plain text/vnd.wap.wml
  application/octet-stream application/x-www-form-urlencoded _023 _024 Path Comment CommentURL Discard Port Secure
  Version _025 _026 _027 _028 _029 _02A _02B _02C _02D _02E _2F _030 _031 _32 _033 _034 _035 _036 Profile Profile-Diff
  _UaProf _037 _038 _03A _03B _03C _03D _03E _03F _040 NTLM _041 _042 _043 _051 _052 _053 _054 _055 _056 _057 _061
  _062
`
  .trim()
  .split(/\s+/);

/** The address of their `TStringTable`, in which case does not matter. */
export const stringTableOf = lazyState(({ area }: Runtime) =>
  area.addWords([HTTP_STRINGS.length, area.addWords(HTTP_STRINGS.map((text) => area.literal(text, 'latin1'))), 0]),
);
