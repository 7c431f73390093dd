// `epocuke javastubs`: the API of the Java class library, to compile against.
import { writeHostFile } from '../../formats/host-files.js';
import { writeJar } from '../../formats/java/jar.js';
import { counted } from '../../formats/wording.js';
import { apiStubs } from '../../java/stubs.js';
import { SUCCESS, type ExitStatus } from '../exit-status.js';

export function javastubs(path = 'personaljava-api.jar'): ExitStatus {
  const stubs = apiStubs();
  writeHostFile(path, writeJar(stubs));
  console.log(`Wrote ${path}, with ${counted(stubs.size, 'class', 'classes')}. Compile with:`);
  console.log(`  javac -source 7 -target 7 -bootclasspath ${path} ...`);
  return SUCCESS;
}
