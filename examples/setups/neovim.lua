-- Add to init.lua. It works in Neovim 0.7 and later, with `footgun` on PATH.
local footgun
vim.api.nvim_create_autocmd('FileType', {
  pattern = { 'python', 'dockerfile' },
  callback = function(event)
    local config = { name = 'footgun', cmd = { 'footgun', 'server' } }
    if vim.lsp.start then
      vim.lsp.start(config)
    else
      footgun = footgun or vim.lsp.start_client(config)
      vim.lsp.buf_attach_client(event.buf, footgun)
    end
  end,
})
