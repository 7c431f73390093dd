// The part of `epocuke inspect` that is about Java classes.
import { readingFile } from '../formats/input-error.js';
import { type Jar, readJar } from '../formats/java/jar.js';
import { readClass } from '../formats/java/read-class.js';
import { classesOf } from '../java/main-classes.js';
import { type JavaSurvey, surveyJava } from '../java/survey.js';

export type { JavaSurvey };

function asJar(target: string, data: Uint8Array): Jar {
  const jar = /\.class$/i.test(target) ? new Map([[`${readClass(data).name}.class`, data]]) : readJar(data);
  // Read here, so that an error names the JAR.
  classesOf(jar);
  return jar;
}

/** `files` are JARs and class files. */
export function inspectJava(files: readonly { target: string; data: Uint8Array }[]): JavaSurvey {
  return surveyJava(files.map(({ target, data }) => readingFile(target, () => asJar(target, data))));
}
