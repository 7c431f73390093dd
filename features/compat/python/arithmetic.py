import sys

sys.path.append('E:\\scripts')
from report import *
import math


def main():
    factorial = 1
    for number in range(1, 41):
        factorial = factorial * number
    show('40!', factorial)
    show('2 ** 200', 2 ** 200)
    show('divmod', *divmod(-(10 ** 40), 987654321987654321))
    show('modular power', pow(3, 10 ** 20, 2 ** 89 - 1))
    show('bits', (2 ** 70 - 1) & ~(2 ** 35), (2 ** 70) >> 33, '%x' % (2 ** 100 + 255))
    show('past a word', 2147483647 + 1, 46341 * 46341, -7 // 2, -7 % 3)
    show('float of a long', '%.17g' % float(3 ** 80))
    # This Python reads a literal with code of its own, which can be a few bits out when there is an exponent.
    for value in (0.1 + 0.2, 1 / 3.0, 1e22, 15 / 1e8, -2.5, 123456789.125, 5e-324):
        show('formats', '%.17g %e %.3f %10.2g|%-+9.0f|' % (value, value, value, value, value))
    show('parsing', '%.14g %.17g' % (float('  6.02214076e23 '), float('-.5')), int('ff', 16), int('-0777', 8))
    for name in 'sin cos tan asin acos atan sinh cosh tanh exp log log10 sqrt ceil floor'.split():
        show(name, '%.14g' % getattr(math, name)(0.7))
    show('two arguments', '%.14g %.14g %.14g %.14g' % (math.atan2(1, -2), 2.5 ** 3.5, math.fmod(-7.5, 2), math.hypot(3, 4)))
    show('parts', '%g %g %g %g %g' % (math.frexp(48.0) + math.modf(-3.25) + (math.ldexp(0.75, 10),)))
    product = (1 + 2j) * (3 - 4j) / 2j
    show('complex', '%g %g' % (product.real, product.imag))


run(main)
