import { readDockerfile } from '../../docker/instructions.ts';
import { bufferedPythonIn } from '../../docker/python-command.ts';
import { finalStage, variableOf } from '../../docker/stages.ts';
import type { DockerfileRule } from '../rule.ts';

const VARIABLE = 'PYTHONUNBUFFERED';
/** Public images that leave the variable unset. A team's own base image may set it. */
const PLAIN_IMAGE =
  /(?:^|\/)(?:python\d*|pypy|ubuntu|debian|alpine|fedora|centos|rockylinux|almalinux|amazonlinux|archlinux|buildpack-deps|node|scratch)(?:$|[:@])|(?:^|\/)(?:distroless|nvidia|pytorch|tensorflow|continuumio|condaforge|mambaorg|astral-sh)\//;

export const bufferedPythonInDocker: DockerfileRule = {
  code: 'FG701',
  name: 'buffered-python-in-docker',
  level: 'warning',
  summary: 'A container that runs Python with its output buffered.',
  explanation: `In a container, standard output is a pipe, so Python holds back what is printed until several kilobytes have gathered. \`docker logs\` shows nothing for minutes, and when the container is killed the last lines, which would say why, are lost.

Set \`ENV PYTHONUNBUFFERED=1\` in the final stage or one that it is built from, or run \`python -u\`. An \`ARG\`, an empty value and \`0\` do not count. The rule leaves alone an interactive \`python\`, and a base image that it does not know, since that may set the variable.`,
  bad: 'FROM python:3.13-slim\nCOPY app.py .\nCMD ["python", "app.py"]\n',
  good: 'FROM python:3.13-slim\nENV PYTHONUNBUFFERED=1\nCOPY app.py .\nCMD ["python", "app.py"]\n',
  onDockerfile({ source, report }) {
    const stage = finalStage(readDockerfile(source));
    const value = variableOf(stage, VARIABLE);
    if (value === undefined ? !PLAIN_IMAGE.test(stage.image ?? 'python') : !/^0*$/.test(value)) return;
    const { entrypoint, command } = stage;
    const words = [...(entrypoint?.words ?? []), ...(command?.words ?? [])];
    const index = words.some((word) => word.includes(`${VARIABLE}=`)) ? undefined : bufferedPythonIn(words);
    if (index === undefined) return;
    const { instruction } = entrypoint && index < entrypoint.words.length ? entrypoint : command!;
    report({
      at: instruction,
      message:
        'Python buffers its output in a container, so logs come late and the last lines are lost when it is killed',
      help: `add \`ENV ${VARIABLE}=1\` to this stage, or run \`python -u\``,
    });
  },
};
