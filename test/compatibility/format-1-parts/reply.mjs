import { stdin, stdout } from 'node:process';

stdin.resume().on('end', () => stdout.write('{"results": {"answer": 42}}'));
