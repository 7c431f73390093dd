// What a program's classes use of the platform, and how much of that is there. Nothing is run.
import type { Constant } from '../formats/java/class-file.js';
import { dottedName, signatureOf } from '../formats/java/descriptors.js';
import type { Jar } from '../formats/java/jar.js';
import { ClassLoader } from './class-loader.js';
import { jarSource, librarySources } from './class-path.js';
import { findMethod } from './linking.js';
import { classesOf, mainClassesOf } from './main-classes.js';
import { JavaError } from './objects.js';

export interface JavaSurvey {
  readonly classes: number;
  /** Those with a `main` method or, if there are none, the applets. */
  readonly mainClasses: readonly string[];
  /** The classes, methods and fields that it names, and that neither it nor the class library has. */
  readonly missing: readonly string[];
}

/** A missing class hides its members. */
function missingPart(classes: ClassLoader, constant: Constant | undefined): string[] {
  try {
    if (constant?.tag === 'class') classes.load(constant.value);
    if (constant?.tag !== 'field' && constant?.tag !== 'method') return [];
    const { owner, name, descriptor } = constant;
    const javaClass = classes.load(owner);
    const found = constant.tag === 'field' ? javaClass.findField(name, descriptor) : findMethod(javaClass, constant);
    return found ? [] : [`${dottedName(owner)}.${constant.tag === 'field' ? name : signatureOf(constant)}`];
  } catch (error) {
    if (error instanceof JavaError) return [error.message!];
    throw error;
  }
}

export function surveyJava(jars: readonly Jar[]): JavaSurvey {
  const classes = new ClassLoader([...librarySources(), ...jars.map((jar) => jarSource('', jar, false))]);
  const own = jars.flatMap(classesOf);
  const missing = own.flatMap(({ constants }) => constants.flatMap((constant) => missingPart(classes, constant)));
  return { classes: own.length, mainClasses: jars.flatMap(mainClassesOf), missing: [...new Set(missing)].sort() };
}
