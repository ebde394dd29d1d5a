import "./build-kernels.mjs";
